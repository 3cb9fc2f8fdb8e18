//! Who gets in: only a page that this run has served, or a program that has its token.

use axum::http::{HeaderMap, Uri, header, uri::Authority};
use subtle::ConstantTimeEq;

use crate::{Error, Result, wire::text::to_hex};

/// The secret of one run. It is no cookie, since every other port of the host would get that too.
pub(super) struct Token(String);

impl Token {
    pub fn new() -> Result<Self> {
        let mut bytes = [0; 16];
        getrandom::fill(&mut bytes).map_err(|cause| {
            Error::host("make a token", std::io::Error::other(cause.to_string()))
        })?;
        Ok(Self(to_hex(&bytes)))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The page itself has it in its query. All else lies below it, so that modules can import each
    /// other by relative paths.
    fn is_in(&self, uri: &Uri) -> bool {
        let given = match uri.path() {
            "/" => {
                uri.query().and_then(|it| it.split('&').find_map(|it| it.strip_prefix("token=")))
            }
            path => path.split('/').nth(1),
        };
        given.is_some_and(|given| given.as_bytes().ct_eq(self.0.as_bytes()).into())
    }

    /// Why a request is turned away. A browser sends an origin with all that `needs_origin`.
    pub fn refusal(
        &self,
        uri: &Uri,
        headers: &HeaderMap,
        needs_origin: bool,
    ) -> Option<&'static str> {
        let text = |name| headers.get(name).map(|value| value.to_str().unwrap_or_default());
        let host = text(header::HOST).unwrap_or_default();
        // Any other name could be made to lead here. A tunnel may change the port.
        let is_loopback = |it: Authority| ["127.0.0.1", "localhost", "[::1]"].contains(&it.host());
        let is_own = |origin: &str| origin.strip_prefix("http://") == Some(host);
        if host.contains('@') || !host.parse().is_ok_and(is_loopback) {
            Some("This page answers only as 127.0.0.1 or localhost. From afar, use an ssh tunnel.")
        } else if !text(header::ORIGIN).map_or(!needs_origin, is_own) {
            Some("Only the page itself may ask for this.")
        } else if !self.is_in(uri) {
            Some("Open the address that `ecatctl ui` has printed. Each run has a token of its own.")
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gets_in(path: &str, host: &str, origin: Option<&str>, needs_origin: bool) -> bool {
        let given = [(header::HOST, Some(host)), (header::ORIGIN, origin)];
        let headers = given.into_iter().filter_map(|(name, it)| Some((name, it?.parse().unwrap())));
        let uri = path.parse().unwrap();
        Token("abcd".into()).refusal(&uri, &headers.collect(), needs_origin).is_none()
    }

    #[test]
    fn the_whole_token_is_needed() {
        for path in ["/?token=abcd", "/?a=1&token=abcd", "/abcd/socket"] {
            assert!(gets_in(path, "127.0.0.1:80", None, false), "{path}");
        }
        for path in ["/", "/?token=", "/?token=abc", "/?token=abcde", "//x", "/x?token=abcd"] {
            assert!(!gets_in(path, "127.0.0.1:80", None, false), "{path}");
        }
    }

    #[test]
    fn the_host_is_loopback_and_the_origin_is_the_host() {
        let (path, own) = ("/abcd/socket", "localhost:9000");
        assert!(gets_in(path, own, Some("http://localhost:9000"), true));
        assert!(gets_in(path, "[::1]:9", Some("http://[::1]:9"), true));
        for host in ["", "site.test:80", "localhost.site.test", "site.test@localhost"] {
            assert!(!gets_in(path, host, Some(&format!("http://{host}")), true), "{host}");
        }
        for origin in ["null", "", "http://localhost:9001", "http://localhost", "http://site.test"]
        {
            assert!(!gets_in(path, own, Some(origin), false), "{origin}");
        }
        assert!(!gets_in(path, own, None, true));
    }

    #[test]
    fn no_two_runs_share_a_token() {
        let [one, other] = [0; 2].map(|_| Token::new().unwrap().0);
        assert!(one.len() == 32 && one != other);
    }
}
