package rastersim.workload.gl.call;

/** One call that a program made, with its arguments. */
public final class Call extends Values {
    public final Signature signature;

    /** Counted from 0, as {@code apitrace dump} shows it. */
    public final long number;

    public final long thread;
    public double result;

    /** The tracer made the call up, to record something that the program did by other means. */
    public boolean fake;

    /**
     * A function.
     *
     * @param index counts the functions of one capture from 0
     */
    public record Signature(int index, String name, int arguments) {}

    public Call(Signature signature, long number, long thread) {
        super(signature.arguments());
        this.signature = signature;
        this.number = number;
        this.thread = thread;
    }

    public String name() {
        return signature.name();
    }
}
