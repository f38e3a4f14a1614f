package rastersim.mesa;

import java.io.IOException;
import javax.imageio.ImageIO;

/** Writes Mesa's image of every case again. Needs Debian's libosmesa6; the command is in docs/verification.md. */
public final class RemakeMesaImages {
    private RemakeMesaImages() {}

    public static void main(String[] arguments) throws IOException {
        for (MesaCase mesa : MesaCase.all()) ImageIO.write(GlReplay.draw(mesa.trace()), "png", mesa.image());
    }
}
