export async function startLab(_: unknown): Promise<void> {}
