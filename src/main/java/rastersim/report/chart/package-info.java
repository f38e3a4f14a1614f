/** JFreeChart charts in one style. Knows no page and no folder. */
@NullMarked
package rastersim.report.chart;

import org.jspecify.annotations.NullMarked;
