//! Lists of deals. Each keeps its own count, so a page costs the same however long the list is.

use cosmwasm_std::{Addr, Empty, Order, StdResult, Storage};
use cw_storage_plus::{Bound, Map};

use crate::deal;
use crate::error::Result;
use crate::msg::MAX_PAGE;
use crate::reply::{Page, Pagination};

const MEMBERS: Map<(&str, u64), Empty> = Map::new("members");
const TOTALS: Map<&str, u64> = Map::new("totals");

pub enum List<'a> {
    All,
    Active,
    Maker(&'a Addr),
    Taker(&'a Addr),
}

impl List<'_> {
    fn key(&self) -> String {
        match self {
            List::All => "all".into(),
            List::Active => "active".into(),
            List::Maker(address) => format!("maker/{address}"),
            List::Taker(address) => format!("taker/{address}"),
        }
    }

    pub fn total(&self, storage: &dyn Storage) -> StdResult<u64> {
        Ok(TOTALS.may_load(storage, &self.key())?.unwrap_or(0))
    }

    /// Does nothing if the deal is listed already.
    pub fn add(&self, storage: &mut dyn Storage, id: u64) -> StdResult<()> {
        let key = self.key();
        if MEMBERS.has(storage, (&key, id)) {
            return Ok(());
        }
        MEMBERS.save(storage, (&key, id), &Empty {})?;
        let total = self.total(storage)? + 1;
        TOTALS.save(storage, &key, &total)
    }

    /// The deal must be listed.
    pub fn remove(&self, storage: &mut dyn Storage, id: u64) -> StdResult<()> {
        let key = self.key();
        MEMBERS.remove(storage, (&key, id));
        let total = self.total(storage)? - 1;
        TOTALS.save(storage, &key, &total)
    }

    pub fn page(
        &self,
        storage: &dyn Storage,
        after: Option<u64>,
        limit: Option<u32>,
        ascending: Option<bool>,
    ) -> Result<Page> {
        let limit = limit.unwrap_or(MAX_PAGE).clamp(1, MAX_PAGE) as usize;
        let after = after.map(Bound::exclusive);
        let (min, max, order) = if ascending == Some(true) {
            (after, None, Order::Ascending)
        } else {
            (None, after, Order::Descending)
        };
        let ids: Vec<u64> = MEMBERS
            .prefix(&self.key())
            .keys(storage, min, max, order)
            .take(limit + 1)
            .collect::<StdResult<_>>()?;
        Ok(Page {
            data: ids.iter().take(limit).map(|&id| deal::load(storage, id)).collect::<Result<_>>()?,
            pagination: Pagination {
                next_key: (ids.len() > limit).then(|| ids[limit - 1]),
                total: self.total(storage)?,
            },
        })
    }
}
