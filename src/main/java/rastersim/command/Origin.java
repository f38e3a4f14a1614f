package rastersim.command;

/**
 * Where a command came from.
 *
 * @param label for people: a file and line, a call's name and number, or a material's name
 * @param call the call's number in a capture, the line in a trace, and 0 for a model
 */
public record Origin(String label, long call) {}
