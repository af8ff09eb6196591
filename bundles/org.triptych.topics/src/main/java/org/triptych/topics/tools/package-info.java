/** Topic maps as diagrams. Not API: exported to friends alone. */
package org.triptych.topics.tools;
