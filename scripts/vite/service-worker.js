import { VitePWA } from 'vite-plugin-pwa';

// Kept under an address that no visit asks for, so that a visit always tries the network first.
const KEPT_PAGE = 'index.html?kept';

/**
 * Keeps the whole app for use with no network. A visit with a network gets the latest release at once, while
 * tabs that are already open keep the files of theirs.
 */
export function serviceWorker() {
  return VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Glassbook',
      short_name: 'Glassbook',
      description: 'An order book that you can see through.',
      theme_color: '#151b28',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['glassbook-offline.html', 'manifest.webmanifest', 'icon.svg'],
      manifestTransforms: [
        (entries) => ({
          manifest: entries.map((entry) =>
            entry.url === 'index.html' ? { ...entry, url: KEPT_PAGE } : entry,
          ),
        }),
      ],
      inlineWorkboxRuntime: true,
      clientsClaim: true,
      navigateFallback: null,
      runtimeCaching: [
        {
          urlPattern: ({ request, url }) =>
            request.mode === 'navigate' && /\/(index\.html)?$/.test(url.pathname),
          handler: 'NetworkOnly',
          options: {
            precacheFallback: { fallbackURL: KEPT_PAGE },
            plugins: [
              {
                // A venue's Wi-Fi may hang and never fail. The host's cache headers must not hold back a release.
                requestWillFetch: async ({ request }) =>
                  new Request(request.url, {
                    cache: 'no-cache',
                    redirect: 'manual',
                    signal: AbortSignal.timeout(4000),
                  }),
                fetchDidSucceed: async ({ response }) => {
                  if (response.status >= 500) throw new Error(`The host answered ${response.status}.`);
                  return response;
                },
              },
            ],
          },
        },
      ],
    },
  });
}
