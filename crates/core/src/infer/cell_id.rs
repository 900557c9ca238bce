//! The index by which a run's graph of types, and the tables that run alongside it, name a cell.

index! {
    /// A cell of a run's working graph of types.
    CellId
}
