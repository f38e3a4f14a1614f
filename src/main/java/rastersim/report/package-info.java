/** What people read: findings, terminal tables, HTML pages, and the folder that a command leaves. Parses no flag. */
@NullMarked
package rastersim.report;

import org.jspecify.annotations.NullMarked;
