/** The orders of a generated or recorded market have a hyphen in their names, which no typed name has. */
export function isUsers(order: string): boolean {
  return !order.includes('-');
}
