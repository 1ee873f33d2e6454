// Requests that outlive a sign-in: the CSRF token is read afresh each time, since signing in changes it.

const TIMEOUT_MS = 15_000;

export class SignedOut extends Error {}
export class TokenRefused extends Error {}

export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";

// With a body it is a POST. Throws unless the server agreed.
export async function ask(address, body) {
  const post = body === undefined ? {} : { method: "POST", body, headers: { "X-CSRFToken": csrfToken() } };
  const response = await fetch(address, { ...post, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) });
  // An attempt is "not found" when somebody else has signed in on this device.
  if (response.type === "opaqueredirect" || response.status === 404) throw new SignedOut();
  if (response.status === 403) throw new TokenRefused();
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response;
}
