package model

import "fmt"

// Fault is one mistake in a scenario. It says where, so that the reader of a
// file can add the line.
type Fault struct {
	Table   string // such as "unit", "task" or "change"; empty for the whole scenario
	Index   int    // among the tables of that kind, from 0
	Key     string // the key at fault, as the file spells it; may be empty
	Message string // what is wrong, and how to mend it
}

func (f *Fault) Error() string { return f.Message }

// maxFaults keeps a file that is wrong throughout from producing a huge report.
const maxFaults = 50

type faults []error

func (list *faults) add(table string, index int, key, format string, args ...any) {
	if len(*list) < maxFaults {
		*list = append(*list, &Fault{table, index, key, fmt.Sprintf(format, args...)})
	}
}

// take adds a mistake, if there is one, that does not yet know its table.
func (list *faults) take(table string, index int, mistake *Fault) {
	if mistake != nil {
		list.add(table, index, mistake.Key, "%s", mistake.Message)
	}
}
