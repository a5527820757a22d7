export const profileAddress = (name: string) => `/profiles/${encodeURIComponent(name)}`;
