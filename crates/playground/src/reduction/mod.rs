//! The steps of a reduction and the units of b that they spend: the Reduction and Count panes.

pub(crate) mod contracted;
pub(crate) mod ledger;
pub(crate) mod listing;
pub(crate) mod outline;
pub(crate) mod player;
pub(crate) mod prices;
pub(crate) mod profile;
pub(crate) mod reason;
pub(crate) mod scene;
pub(crate) mod spending;
pub(crate) mod steps;
pub(crate) mod timeline;
