package rastersim.workload.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.workload.Bytes;
import rastersim.workload.model.Part;

class GltfPoseTest extends GltfFixture {
    /** The square's accessor, and then one for each "TYPE n n n ..." of floats. */
    private static String accessors(String... lists) {
        Bytes data = new Bytes();
        StringBuilder accessors = new StringBuilder(POSITIONS);
        for (String list : lists) {
            String[] words = list.split(" ");
            int components = words[0].equals("MAT4") ? 16 : words[0].charAt(3) - '0';
            accessors.append(",{'bufferView':1,'byteOffset':%d,'componentType':5126,'count':%d,'type':'%s'}"
                    .formatted(data.toArray().length, (words.length - 1) / components, words[0]));
            data.floats(Arrays.stream(words)
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray());
        }
        return ",'accessors':[" + accessors + "],'bufferViews':[{'buffer':0,'byteLength':48},{'buffer':1,'byteLength':"
                + data.toArray().length + "}],'buffers':[{'uri':'" + dataUri(DATA) + "'},{'uri':'"
                + dataUri(data.toArray()) + "'}]";
    }

    private static String skinned(String weights, String skin) {
        return primitive(",'JOINTS_0':1,'WEIGHTS_0':2", "")
                + accessors(
                        "VEC4" + " 0 1 0 0".repeat(4),
                        "VEC4 " + weights + " 1 0 0 0",
                        "MAT4" + " 1 0 0 0 0 1 0 0 0 0 1 0 0 0 -2 1".repeat(2))
                + ",'skins':[{'joints':[1,2]" + skin
                + "}],'nodes':[{'mesh':0,'skin':0,'translation':[50,0,0],'scale':[-9,9,9]},"
                + "{'translation':[0,0,2],'children':[2]},{'translation':[0,0,4]}]";
    }

    @Test
    void aSkinnedMeshFollowsItsJointsAndIgnoresItsNode() {
        // The joints stand at z = 2 and z = 6, and the third vertex is halfway between.
        assertThat(corners(part(skinned("1 0 0 0 0 1 0 0 0.5 0.5 0 0", "")))).isEqualTo("0 0 2, 1 0 6, 0 1 4");
        assertThat(warnings).isEmpty();
    }

    @Test
    void inverseBindMatricesApplyAndWeightsAreNormalised() {
        assertThat(corners(part(skinned("0 0 0 0 0 3 0 0 3 1 0 0", ",'inverseBindMatrices':3"))))
                .isEqualTo("0 0 0, 1 0 4, 0 1 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"\"\"|0 0 1, 1 0 2, 0 1 0", ",'weights':[0,1]|0 0 0, 1 0 8, 0 1 0"})
    void morphWeightsComeFromTheNodeOrElseFromTheMesh(String own, String corners) {
        Part part = part("'meshes':[{'weights':[0.5,0.25],'primitives':[{'attributes':{'POSITION':0},"
                + "'targets':[{'POSITION':1},{'POSITION':2}]}]}]"
                + accessors("VEC3 0 0 2" + " 0 0 0".repeat(3), "VEC3 0 0 0 0 0 8 0 0 0 0 0 0") + ",'nodes':[{'mesh':0"
                + own + "}]");
        assertThat(corners(part)).isEqualTo(corners);
    }

    @Test
    void eachInstanceIsPlacedWithinItsNode() {
        String changes = "'extensionsRequired':['EXT_mesh_gpu_instancing'],'nodes':[{'mesh':0,'scale':[1,1,10],"
                + "'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':1,'ROTATION':2,'SCALE':3}}}}]"
                + accessors("VEC3 0 0 1 5 0 0", "VEC4 0 0 0 1 0 0 1 0", "VEC3 1 1 1 2 3 1");
        assertThat(model(write("m.gltf", json(changes))).parts())
                .extracting(part -> corners(part))
                .containsExactly("0 0 10, 1 0 10, 0 1 10", "5 0 0, 3 0 0, 5 -3 0");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aHiddenNodeHidesItsChildren() {
        String changes = "'nodes':[{'mesh':0},{'mesh':0},"
                + "{'children':[1],'extensions':{'KHR_node_visibility':{'visible':false}}}]";
        assertThat(model(write("m.gltf", json(changes))).parts()).hasSize(1);
    }

    @Test
    void valuesThatAreNotFiniteAreRepaired() {
        Part part = part("'meshes':[{'primitives':[{'mode':5,'attributes':{'POSITION':1,'NORMAL':2,'TEXCOORD_0':3}}]}]"
                + accessors(
                        "VEC3 0 0 0 1 0 0 0 1 0 Infinity 1 0",
                        "VEC3" + " NaN 0 1".repeat(4),
                        "VEC2" + " 0.5 NaN".repeat(4)));
        assertThat(corners(part)).isEqualTo("0 0 0, 1 0 0, 0 1 0");
        assertThat(part.normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
        assertThat(part.uvs()).containsExactly(0.5f, 1, 0.5f, 1, 0.5f, 1);
        assertThat(warnings)
                .hasSize(3)
                .allMatch(warning -> warning.contains("primitives[0]") && warning.contains("not a finite"));
    }
}
