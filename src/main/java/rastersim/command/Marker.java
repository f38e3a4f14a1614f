package rastersim.command;

/** Does nothing. The hardware sends one down the pipeline to learn when all that went before it has passed. */
public record Marker() implements Command {}
