export const searchHandlers = [];
