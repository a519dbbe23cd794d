// Package choice picks an option from a frontier, settles it and measures it.
// The commands, the screen and the reports all go through it, so they agree on
// which assignment is meant and on every figure that is shown of it.
//
// It returns data only. The words for that data are in package phrase.
package choice
