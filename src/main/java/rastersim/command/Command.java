package rastersim.command;

/** One order from the driver. Each frame starts opaque black at depth 1 without any. */
public sealed interface Command permits Draw, Clear, EndFrame {}
