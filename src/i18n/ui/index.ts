
/** Every string of the page, apart from findings. */
export const UI = { };
export type TextName = keyof typeof UI;
