//! Telling the studio's own page from any other that the browser has open.

use hyper::{
    header::{self, HeaderName},
    http::request::Parts,
};

/// A browser leaves this port out of a host's name.
const HTTP_PORT: u16 = 80;

/// The names that the studio goes by.
pub(super) struct Guard {
    hosts: [String; 2],
}

impl Guard {
    pub fn new(port: u16) -> Self {
        let hosts = ["127.0.0.1", "localhost"].map(|name| match port {
            HTTP_PORT => name.into(),
            _ => format!("{name}:{port}"),
        });
        Self { hosts }
    }

    /// A foreign Host is another site's name pointed at this computer, and a foreign Origin is that
    /// site's page. Both are refused.
    pub fn admits(&self, head: &Parts) -> bool {
        let [host] = headers(head, header::HOST)[..] else {
            return false;
        };
        // The request's line may name a host as well.
        let authority = head.uri.authority();
        let origins = headers(head, header::ORIGIN);
        self.is_our_host(host)
            && authority.is_none_or(|host| self.is_our_host(host.as_str()))
            && origins.iter().all(|origin| self.is_our_origin(origin))
    }

    fn is_our_host(&self, host: &str) -> bool {
        self.hosts
            .iter()
            .any(|ours| ours.eq_ignore_ascii_case(host))
    }

    fn is_our_origin(&self, origin: &str) -> bool {
        let host = origin.strip_prefix("http://");
        host.is_some_and(|host| self.is_our_host(host))
    }
}

/// Every value of a header. One that is not text counts as empty.
pub(super) fn headers(head: &Parts, name: HeaderName) -> Vec<&str> {
    let values = head.headers.get_all(name).iter();
    values.map(|value| value.to_str().unwrap_or("")).collect()
}
