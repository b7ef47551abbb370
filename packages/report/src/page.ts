// @kilter/report/page: apart, because a page carries its chart library.
export { pageOf } from "./page/page.js";
