package rastersim.workload.gl.state;

/** State that changes together. Its fields hold values that are replaced, never altered, so a shallow copy is whole. */
public abstract class StateGroup implements Cloneable {
    final StateGroup copy() {
        try {
            return (StateGroup) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
