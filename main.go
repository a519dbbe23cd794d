// Allot decides who goes where: students in courses, exams in slots, jobs on
// machines. Run it without arguments for the interactive screen, or with --help
// for the commands.
package main

import (
	"os"

	"allot/ui"
)

func main() { os.Exit(ui.Main(os.Args[1:])) }
