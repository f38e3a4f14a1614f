package rastersim.workload.trace;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.MatrixStack;

/** The commands that change a matrix stack. Each builds its matrix as OpenGL does, and multiplies on the right. */
final class MatrixStatements {
    private static final int MAX_PUSHES = 256;

    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;
    private MatrixStack selected;

    MatrixStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
        selected = gl.modelview;
    }

    void addTo(Statements table) {
        table.add("matrix projection|modelview|texture", this::select);
        table.add("identity", () -> selected.loadIdentity());
        table.add("push", this::push);
        table.add("pop", this::pop);
        table.add("multiply A B C D E F G H I J K L M N O P", this::multiply);
        table.add("translate X Y Z", () -> apply(new Matrix4d().translation(vector(1))));
        table.add("scale X Y Z", () -> apply(new Matrix4d().scaling(vector(1))));
        table.add("rotate DEGREES X Y Z", this::rotate);
        table.add("lookat EX EY EZ TX TY TZ UX UY UZ", this::lookAt);
        table.add("ortho L R B T N F", this::ortho);
        table.add("frustum L R B T N F", () -> frustum(arguments.numbers(1, 6)));
        table.add("perspective FOVY ASPECT N F", this::perspective);
        table.add("oblique A B", () -> apply(new Matrix4d().m20(in.number(1)).m21(in.number(2))));
    }

    private void select() {
        selected = List.of(gl.projection, gl.modelview, gl.unit().matrix)
                .get(arguments.oneOf(1, List.of("projection", "modelview", "texture")));
    }

    private void push() {
        if (selected.depth() > MAX_PUSHES) {
            throw in.fault("the matrix stack is full: the limit is " + MAX_PUSHES + " pushes");
        }
        selected.push();
    }

    private void pop() {
        if (selected.depth() == 1) throw in.fault("'pop' has no 'push' on this stack");
        selected.pop();
    }

    private void multiply() {
        apply(new Matrix4d().set(arguments.numbers(1, 16)).transpose());
    }

    private void rotate() {
        double degrees = in.number(1);
        if (degrees == 0) return;
        Vector3d axis = vector(2).normalize();
        if (!axis.isFinite()) throw in.fault("the axis of 'rotate' has no length");
        apply(new Matrix4d().rotation(Math.toRadians(degrees), axis));
    }

    private void lookAt() {
        Matrix4d view = new Matrix4d().setLookAt(vector(1), vector(4), vector(7));
        if (!view.isFinite()) throw in.fault("'lookat' needs a target apart from the eye, and up not along the view");
        apply(view);
    }

    private void ortho() {
        double[] box = requireVolume(arguments.numbers(1, 6));
        apply(new Matrix4d().setOrtho(box[0], box[1], box[2], box[3], box[4], box[5]));
    }

    private void perspective() {
        double degrees = in.number(1);
        if (degrees <= 0 || degrees >= 180) throw in.fault("the field of view must be between 0 and 180 degrees");
        if (in.number(2) == 0) throw in.fault("the aspect ratio must not be 0");
        double top = in.number(3) * StrictMath.tan(Math.toRadians(degrees) / 2);
        double right = top * in.number(2);
        frustum(new double[] {-right, right, -top, top, in.number(3), in.number(4)});
    }

    private void frustum(double[] box) {
        if (box[4] <= 0 || box[5] <= 0) throw in.fault("near and far must be above 0");
        requireVolume(box);
        apply(new Matrix4d().setFrustum(box[0], box[1], box[2], box[3], box[4], box[5]));
    }

    private double[] requireVolume(double[] box) {
        if (box[0] != box[1] && box[2] != box[3] && box[4] != box[5]) return box;
        throw in.fault("left and right, bottom and top, and near and far must each differ");
    }

    private Vector3d vector(int first) {
        return new Vector3d(arguments.numbers(first, 3));
    }

    private void apply(Matrix4d factor) {
        selected.multiply(factor);
        if (!selected.top().isFinite()) throw in.fault("the matrix grows beyond any number's range");
    }
}
