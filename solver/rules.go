package solver

import (
	"fmt"

	"allot/model"
)

// refuseRules keeps a rule that no engine handles from being ignored.
func refuseRules(p *model.Problem) error {
	if rules := p.Rules(); len(rules) > 0 {
		return fmt.Errorf("this version cannot solve a scenario with %s", rules[0])
	}
	return nil
}
