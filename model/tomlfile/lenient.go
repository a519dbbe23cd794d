package tomlfile

import (
	"fmt"
	"strconv"
	"strings"

	"allot/model"
)

// The first release let two mistakes pass. They are refused now, except in a file with
// changes or a decision: that release may have saved it, so it opens, with a warning.

// renameTwinGroups parts two groups with one id on one unit, where the id was first used elsewhere.
func (r *reader) renameTwinGroups(groups []model.Group) {
	type place struct {
		id   string
		unit int
	}
	firstUnit, taken := map[string]int{}, map[place]bool{}
	for g := range groups {
		group := &groups[g]
		if _, used := firstUnit[group.ID]; !used {
			firstUnit[group.ID] = group.Unit
		}
		if r.saved && taken[place{group.ID, group.Unit}] && firstUnit[group.ID] != group.Unit {
			renamed := fmt.Sprintf("%s (%s)", group.ID, defaultGroupID(g))
			r.warnings.add(remark{path: []string{"group", strconv.Itoa(g), "id"}, message: fmt.Sprintf(
				"two groups on one unit have the id %s, so this one is called %s; give each its own", excerpt(group.ID), excerpt(renamed))})
			group.ID = renamed
		}
		taken[place{group.ID, group.Unit}] = true
	}
}

func pathKey(path []string) string { return strings.Join(path, "\x00") }

// checkSpelling objects to a name such as 12E3, which TOML takes for the number 12000.
func (v *value) checkSpelling(number string) {
	if len(v.reader.spellings) == 0 {
		return
	}
	written, differs := v.reader.spellings[pathKey(v.path())]
	switch {
	case !differs:
	case v.reader.saved:
		v.warn("%s is read as the number %s; to keep its spelling, put it in quotes wherever it is used", written, number)
	default:
		v.fail("%s would be read as the number %s; put it in quotes: \"%[1]s\"", written, number)
	}
}
