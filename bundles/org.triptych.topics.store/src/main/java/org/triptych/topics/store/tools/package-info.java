/** What other bundles of this project need of topic stores. It is not API. */
package org.triptych.topics.store.tools;
