/** What other bundles of this project need of stores. It is not API. */
package org.triptych.store.tools;
