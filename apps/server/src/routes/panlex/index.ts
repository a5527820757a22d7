export const panlexControllers = [];
