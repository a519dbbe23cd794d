package tradeoff

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// splitter divides a network into parts that do not influence each other.
type splitter struct {
	*network.Network
	wanted []int   // by node: the edges that enter it
	roomy  []bool  // by node: a unit that can never fill up, and so connects nothing
	owner  []*part // by node
	local  []int32 // by node: its number in its part
	parts  []*part
}

func split(n *network.Network) []*part {
	s := &splitter{
		Network: n, wanted: make([]int, n.Nodes), roomy: make([]bool, n.Nodes),
		owner: make([]*part, n.Nodes), local: make([]int32, n.Nodes),
	}
	for _, edge := range n.Edges {
		s.wanted[edge.To]++
	}
	for u, unit := range n.Problem.Units {
		node := n.UnitNode(u)
		s.roomy[node] = unit.Minimum == 0 && s.wanted[node] <= unit.Capacity
	}
	s.assignNodes()
	s.addClasses()
	s.addInnerEdges()
	s.addPlaces()
	for _, p := range s.parts {
		p.addSink()
		p.divideOutFactors()
	}
	return s.parts
}

// tiers lists the extra places of a unit that could ever be taken.
func (s *splitter) tiers(u int32) []model.Tier {
	unit := s.Problem.Units[u]
	useful, beyond := 0, s.wanted[s.UnitNode(int(u))]-unit.Capacity
	for ; useful < len(unit.Extra) && beyond > 0; useful++ {
		beyond -= unit.Extra[useful].Places
	}
	return unit.Extra[:useful]
}

// assignNodes makes a part of each connected set that can buy places, and one of all the others.
func (s *splitter) assignNodes() {
	sets := flow.NewSets(s.Nodes)
	for _, edge := range s.Edges {
		if !s.roomy[edge.To] {
			sets.Join(edge.From, edge.To)
		}
	}
	buys := s.buyers(sets)
	var rest *part
	for v := range int32(s.Nodes) {
		switch root := sets.Find(v); {
		case s.roomy[v]:
			continue
		case root != v:
			s.owner[v] = s.owner[root]
		case buys[v]:
			s.owner[v] = s.newPart()
		default:
			if rest == nil {
				rest = s.newPart()
			}
			s.owner[v] = rest
		}
		s.local[v] = s.owner[v].addNode()
	}
	for d, demand := range s.Demands {
		s.owner[d].network.Supply[s.local[d]] = demand.Count
	}
}

// Very many parts with few prices are quicker together, since the search is by
// price, while adding them up takes parts × points.
const (
	manyParts = 250
	fewPrices = 32
)

// buyers marks the sets that get a part of their own.
func (s *splitter) buyers(sets flow.Sets) map[int32]bool {
	buys, prices := map[int32]bool{}, map[model.Number]bool{}
	for _, u := range s.Units {
		for _, tier := range s.tiers(u) {
			buys[sets.Find(s.UnitNode(int(u)))], prices[tier.Cost] = true, true
		}
	}
	if len(buys) > manyParts && len(prices) <= fewPrices {
		return nil
	}
	return buys
}

func (s *splitter) newPart() *part {
	p := &part{classes: []class{{price: 0}}}
	s.parts = append(s.parts, p)
	return p
}

func (s *splitter) addClasses() {
	for _, u := range s.Units {
		for _, tier := range s.tiers(u) {
			p := s.owner[s.UnitNode(int(u))]
			p.classes = append(p.classes, class{price: int64(tier.Cost)})
		}
	}
	for _, p := range s.parts {
		slices.SortFunc(p.classes, byPrice)
		p.classes = slices.Compact(p.classes)
		for k := range p.classes {
			p.classes[k].node = p.addNode()
		}
	}
}

func byPrice(a, b class) int { return cmp.Compare(a.price, b.price) }

func (s *splitter) addInnerEdges() {
	if len(s.parts) == 1 {
		p := s.parts[0]
		p.network.Edges = make([]flow.Edge, 0, len(s.Edges)+8*len(s.Units))
		p.pairs, p.costs = make([]int32, 0, len(s.Pairs)), make([]int64, 0, len(s.Pairs))
	}
	var best model.Number
	for e, edge := range s.Edges {
		p := s.owner[edge.From]
		to := s.local[edge.To]
		if s.roomy[edge.To] {
			to = p.classes[0].node
		}
		p.addEdge(s.local[edge.From], to, 1)
		if e >= len(s.Pairs) {
			continue
		}
		pair := s.Pairs[e]
		if e == 0 || s.Pairs[e-1].Demand != pair.Demand {
			best = pair.Dissatisfaction
			p.base += best * model.Number(s.Demands[pair.Demand].Count)
		}
		p.pairs, p.costs = append(p.pairs, int32(e)), append(p.costs, int64(pair.Dissatisfaction-best))
		if e+1 == len(s.Pairs) || s.Pairs[e+1].Demand != pair.Demand {
			p.longest += int64(pair.Dissatisfaction - best)
		}
	}
}

func (s *splitter) addPlaces() {
	for _, u := range s.Units {
		unit, node := s.Problem.Units[u], s.UnitNode(int(u))
		if s.roomy[node] {
			continue
		}
		p, from := s.owner[node], s.local[node]
		p.network.Supply[from] = -int32(unit.Minimum)
		p.addEdge(from, p.classes[0].node, unit.Capacity-unit.Minimum)
		for _, tier := range s.tiers(u) {
			k, _ := slices.BinarySearchFunc(p.classes, class{price: int64(tier.Cost)}, byPrice)
			p.addEdge(from, p.classes[k].node, tier.Places)
		}
	}
}

func (p *part) addNode() int32 {
	p.network.Supply = append(p.network.Supply, 0)
	return int32(len(p.network.Supply) - 1)
}

func (p *part) addEdge(from, to int32, capacity int) {
	if capacity > 0 {
		p.network.Edges = append(p.network.Edges, flow.Edge{From: from, To: to, Capacity: int32(capacity)})
	}
}

func (p *part) addSink() {
	sink := p.addNode()
	owed := 0
	for _, supply := range p.network.Supply {
		owed += int(supply)
	}
	// If the minimums exceed the places there is no flow, whatever the sink's share.
	p.network.Supply[sink] = -int32(max(owed, 0))
	for _, k := range p.classes {
		p.addEdge(k.node, sink, model.MaxPlaces+1)
	}
}

func (p *part) divideOutFactors() {
	var factor2, factor3 int64
	for _, cost := range p.costs {
		factor2 = gcd(cost, factor2)
	}
	for _, k := range p.classes {
		factor3 = gcd(k.price, factor3)
	}
	factor2, factor3 = max(factor2, 1), max(factor3, 1)
	for e := range p.costs {
		p.costs[e] /= factor2
	}
	for k := range p.classes {
		p.classes[k].price /= factor3
	}
	p.longest /= factor2
	p.scale2, p.scale3 = model.Number(factor2), model.Number(factor3)
}
