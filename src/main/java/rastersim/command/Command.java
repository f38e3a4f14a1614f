package rastersim.command;

/** One order from the driver. Without any, a frame starts opaque black, at depth 1 and with a stencil of 0. */
public sealed interface Command permits Draw, Clear, TextureWrite, EndFrame, Marker {}
