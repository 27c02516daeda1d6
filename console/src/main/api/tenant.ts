/** The tenant in the URL, or empty. Changing it loads the page anew, so nothing of one tenant outlives the change. */
export const tenant = location.pathname.split("/")[2] ?? "";

export const homeOf = (id: string) => `/console/${id}`;
