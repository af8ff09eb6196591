/** What Triptych's front ends need of JDBC beyond the API. It may change in any release. */
package org.triptych.rdb.tools;
