/** What the readers of graph files share with the diagram: how labels are written. It is not API. */
package org.triptych.graph.tools;
