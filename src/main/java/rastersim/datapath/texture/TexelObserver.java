package rastersim.datapath.texture;

import rastersim.command.Texture;

/** Is told which texels are read, for a cache to model. */
public interface TexelObserver {
    /**
     * The reads that follow are from this image.
     *
     * @param layer a cube's face or a 3D texture's slice, and otherwise 0
     */
    void open(Texture texture, int level, int layer);

    /** The texels at the four combinations of two columns and two rows, which need not differ. */
    void read(int column0, int column1, int row0, int row1);

    /**
     * The same for a patch of two by two texels under each sample of a quad. Its first column and row have that many
     * fraction bits.
     */
    void readPatches(int[] columns, int[] rows, int fractionBits);
}
