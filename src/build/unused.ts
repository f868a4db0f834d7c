// Stands in the bundle for Node modules that dependencies load at start-up to no purpose.
export default { isatty: (): boolean => false, release: (): string => '' };
