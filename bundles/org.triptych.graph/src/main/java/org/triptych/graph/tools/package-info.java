/** Graph files and stored graphs as kinds of source. It is not API. */
package org.triptych.graph.tools;
