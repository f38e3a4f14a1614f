package rastersim.datapath.fragment;

import rastersim.command.Texture;

/** Is told which texels are read, for a cache to model. */
public interface TexelObserver {
    /** The texels at the four combinations of two columns and two rows, which need not differ. */
    void read(Texture texture, int level, int column0, int column1, int row0, int row1);
}
