/** For work that leaves the event loop free. The listeners stay, so that a second signal cannot cut the ending short. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => controller.abort());
  return controller.signal;
}
