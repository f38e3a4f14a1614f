package rastersim.export.diagram;

import rastersim.pipeline.netlist.Copies;

/** What a diagram shows on its parts. Stages and FIFOs are given by their places in the netlist. */
public interface Readings {
    /** For a script to fill in. */
    Readings BLANK = new Readings() {};

    /**
     * One part's reading.
     *
     * @param share how far it is filled, from 0 to 1
     * @param brief stands for the text where there is little room
     */
    record Reading(double share, String text, String brief, String tooltip) {
        static final Reading NONE = new Reading(0, "", "", "");
    }

    default Reading ofStage(int place) {
        return Reading.NONE;
    }

    default Reading ofFifo(int place) {
        return Reading.NONE;
    }

    /** A second line under the name of a kind of stage. */
    default String noteOnStages(Copies stages) {
        return "";
    }

    /** Beside the name of a kind of FIFO. */
    default String noteOnFifos(Copies fifos) {
        return "";
    }
}
