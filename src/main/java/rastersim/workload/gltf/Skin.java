package rastersim.workload.gltf;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;

/** A skin in the pose that its joints' nodes store: for each joint, the matrix from the mesh's space to the scene's. */
final class Skin {
    private final List<Matrix4d> joints = new ArrayList<>();

    /** A pair of JOINTS_n and WEIGHTS_n attributes. */
    record Influences(Elements joints, Elements weights) {}

    Skin(Document document, Resources resources, Nodes nodes, int index, String referrer) {
        var declared = document.item(document.gltf().getSkins(), "skins", index, referrer);
        String place = "skins[" + index + "]";
        List<Integer> jointNodes = Document.listOf(declared.getJoints());
        Elements inverseBinds = declared.getInverseBindMatrices() == null
                ? null
                : new Elements(document, resources, declared.getInverseBindMatrices(), place);
        if (inverseBinds != null && (inverseBinds.components != 16 || inverseBinds.count < jointNodes.size())) {
            throw inverseBinds.fault("inverseBindMatrices must have a MAT4 for each joint");
        }
        double[] columns = new double[16];
        for (int joint = 0; joint < jointNodes.size(); joint++) {
            Matrix4d matrix = nodes.world(jointNodes.get(joint), place);
            if (inverseBinds != null) {
                for (int i = 0; i < columns.length; i++) columns[i] = inverseBinds.get(joint, i);
                matrix.mul0(new Matrix4d().set(columns));
            }
            joints.add(matrix);
        }
    }

    /** The weighted mean of a vertex's joints. As in viewers, a vertex with no weight follows its first joint. */
    Matrix4d blend(List<Influences> sets, int vertex) {
        double total = 0;
        for (Influences set : sets) {
            for (int i = 0; i < 4; i++) total += weight(set, vertex, i);
        }
        if (total == 0) return new Matrix4d(joint(sets.get(0), vertex, 0));
        Matrix4d sum = new Matrix4d().zero().m33(1);
        for (Influences set : sets) {
            for (int i = 0; i < 4; i++) {
                double weight = weight(set, vertex, i);
                if (weight > 0) sum.fma4x3(joint(set, vertex, i), weight / total);
            }
        }
        return sum;
    }

    private static double weight(Influences set, int vertex, int slot) {
        double weight = set.weights.get(vertex, slot);
        return weight > 0 ? weight : 0;
    }

    private Matrix4d joint(Influences set, int vertex, int slot) {
        return joints.get(set.joints.index(set.joints.get(vertex, slot), joints.size()));
    }
}
