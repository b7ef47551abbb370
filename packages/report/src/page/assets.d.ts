// What a page carries inside it. scripts/assets.js makes the module from browser/ and the style sheets.
export const STYLE: string;
export const SCRIPT: string;
/** SHA-256, in base 64. */
export const SCRIPT_HASH: string;
