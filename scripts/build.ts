// Runs after tsc: everything else that dist/ holds.
export {};
