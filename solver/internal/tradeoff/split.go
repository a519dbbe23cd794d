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
	whole *network.Network
	score network.Score

	live   []bool         // by edge: a place can pass along it
	wanted []int32        // by node: the most places that can enter it
	absent []bool         // by node: it connects nothing, and so is in no part
	exits  []network.Exit // those that could ever be taken, but for the places under minimums

	parts []*part
	owner []*part // by node
	local []int32 // by node: its number in its part
}

func split(n *network.Network, score network.Score) []*part {
	s := &splitter{whole: n, score: score, owner: make([]*part, n.Nodes), local: make([]int32, n.Nodes)}
	s.markLiveEdges()
	s.markAbsentNodes()
	s.listExits()
	s.assignNodes()
	s.addClasses()
	s.addInnerEdges()
	s.addExits()
	for _, p := range s.parts {
		p.addSink()
		p.divideOutFactors()
	}
	return s.parts
}

func (s *splitter) markLiveEdges() {
	n := s.whole
	s.live, s.wanted = make([]bool, len(n.Edges)), make([]int32, n.Nodes)
	for e, edge := range n.Edges {
		if edge.Capacity > 0 && !n.Barred(e) {
			s.live[e] = true
			s.wanted[edge.To] += edge.Capacity
		}
	}
}

// markAbsentNodes marks the gates that admit nobody, and the outlets that can never fill up.
func (s *splitter) markAbsentNodes() {
	s.absent = make([]bool, s.whole.Nodes)
	for _, gate := range s.whole.Gates {
		s.absent[gate.Node] = gate.Capacity == 0
	}
	for _, outlet := range s.whole.Outlets {
		s.absent[outlet.Node] = outlet.Minimum == 0 && int(s.wanted[outlet.Node]) <= outlet.Capacity
	}
}

func (s *splitter) listExits() {
	for exit := range s.whole.Exits() {
		reachable := exit.Kind == network.RegularPlace || exit.Before < s.wanted[exit.From]
		if reachable && exit.Kind != network.RequiredPlace && !s.absent[exit.From] {
			s.exits = append(s.exits, exit)
		}
	}
}

// assignNodes makes a part of each connected set that can buy places, and one of all the others.
func (s *splitter) assignNodes() {
	sets := flow.NewSets(s.whole.Nodes)
	for e, edge := range s.whole.Edges {
		if s.live[e] && !s.absent[edge.To] {
			sets.Join(edge.From, edge.To)
		}
	}
	buys := s.buyers(sets)
	var rest *part
	for v, supply := range s.whole.Supplies() {
		switch root := sets.Find(int32(v)); {
		case s.absent[v]:
			continue
		case int(root) != v:
			s.owner[v] = s.owner[root]
		case buys[root]:
			s.owner[v] = s.newPart()
		default:
			if rest == nil {
				rest = s.newPart()
			}
			s.owner[v] = rest
		}
		_, isGate := s.whole.GateAt(int32(v))
		s.local[v] = s.owner[v].addNode(supply, isGate)
	}
}

// Very many parts with few prices are quicker together, since the search is by
// price, while adding them up takes parts × points.
const (
	manyParts = 250
	fewPrices = 32
)

// buyers marks the sets that get a part of their own. A lone one has nothing to be added to.
func (s *splitter) buyers(sets flow.Sets) map[int32]bool {
	buys, prices := map[int32]bool{}, map[model.Number]bool{}
	for _, exit := range s.exits {
		if exit.Kind == network.ExtraPlace {
			buys[sets.Find(exit.From)] = true
			prices[exit.Price] = true
		}
	}
	if len(buys) == 1 || len(buys) > manyParts && len(prices) <= fewPrices {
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
	for _, exit := range s.exits {
		p := s.owner[exit.From]
		p.classes = append(p.classes, class{price: int64(exit.Price)})
	}
	for _, p := range s.parts {
		slices.SortFunc(p.classes, byPrice)
		p.classes = slices.Compact(p.classes)
		for k := range p.classes {
			p.classes[k].node = p.addNode(0, false)
		}
	}
}

func byPrice(a, b class) int { return cmp.Compare(a.price, b.price) }

func (s *splitter) addInnerEdges() {
	n := s.whole
	if len(s.parts) == 1 {
		p := s.parts[0]
		p.network.Edges = make([]flow.Edge, 0, len(n.Edges)+len(s.exits)+len(p.classes))
		p.pairs, p.costs = make([]int32, 0, len(n.Pairs)), make([]int64, 0, len(n.Pairs))
	}
	for d := range int32(len(n.Demands)) {
		s.addPairs(d)
	}
	for e := len(n.Pairs); e < len(n.Edges); e++ {
		if s.live[e] {
			s.addEdge(n.Edges[e])
		}
	}
}

// addPairs adds those of one demand, with its best score taken off.
func (s *splitter) addPairs(demand int32) {
	n, p := s.whole, s.owner[demand]
	start := len(p.costs)
	for pair, end := n.PairsOf(demand); pair < end; pair++ {
		if s.live[pair] {
			s.addEdge(n.Edges[pair])
			p.pairs = append(p.pairs, pair)
			p.costs = append(p.costs, s.score.OfPair(n, int(pair)))
		}
	}
	costs := p.costs[start:]
	if len(costs) == 0 {
		return
	}
	best := slices.Min(costs)
	if n.Demands[demand].MayLack {
		best = 0 // an unassigned place adds nothing
	}
	for i := range costs {
		costs[i] -= best
	}
	count := int64(n.Demands[demand].Count)
	p.base += best * count
	p.longest += slices.Max(costs) * count // a chain can exchange each place once
}

// addEdge leads an edge into an outlet that never fills straight to the free class.
func (s *splitter) addEdge(edge flow.Edge) {
	p := s.owner[edge.From]
	to := s.local[edge.To]
	if s.absent[edge.To] {
		to = p.classes[0].node
	}
	p.network.AddEdge(s.local[edge.From], to, edge.Capacity)
}

func (s *splitter) addExits() {
	for _, exit := range s.exits {
		p := s.owner[exit.From]
		k, _ := slices.BinarySearchFunc(p.classes, class{price: int64(exit.Price)}, byPrice)
		p.network.AddEdge(s.local[exit.From], p.classes[k].node, exit.Places)
	}
}

func (p *part) addNode(supply int32, isGate bool) int32 {
	p.gated = append(p.gated, isGate)
	return p.network.AddNode(supply)
}

func (p *part) addSink() {
	sink := p.network.AddSink()
	p.gated = append(p.gated, false)
	for _, k := range p.classes {
		p.network.AddEdge(k.node, sink, model.MaxPlaces+1)
	}
}

func (p *part) divideOutFactors() {
	for _, cost := range p.costs {
		p.scale2 = network.GCD(cost, p.scale2)
	}
	for _, k := range p.classes {
		p.scale3 = network.GCD(k.price, p.scale3)
	}
	p.scale2, p.scale3 = max(p.scale2, 1), max(p.scale3, 1)
	for e := range p.costs {
		p.costs[e] /= p.scale2
	}
	for k := range p.classes {
		p.classes[k].price /= p.scale3
	}
	p.longest /= p.scale2
}
