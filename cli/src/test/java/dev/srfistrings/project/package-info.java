/** Tests of the project as a whole. They are in this module because only it sees all the others. */
package dev.srfistrings.project;
