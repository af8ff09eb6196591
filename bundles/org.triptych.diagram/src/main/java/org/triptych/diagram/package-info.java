/**
 * What a diagram shows, and where. A {@link org.triptych.diagram.DiagramSource} gives nodes and their links, an
 * {@link org.triptych.diagram.Explorer} picks a part of them, and a {@link org.triptych.diagram.Diagram} holds it.
 */
package org.triptych.diagram;
