package serve

import (
	"crypto/subtle"
	"net"
	"net/http"
	"strings"
)

const (
	// pagePolicy lets a page load only the server's own files, and talk to no one else.
	pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

	// documentPolicy is for a sheet or a report that is shown in the browser. It has its styles within it, and gets an
	// origin of its own, with no scripts.
	documentPolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; " +
		"form-action 'none'; frame-ancestors 'none'"
)

// guard passes on only the requests of the server's own pages, without the key at the start of their paths.
func (s *Server) guard(next http.Handler) http.Handler {
	_, port, _ := net.SplitHostPort(s.listener.Addr().String()) // a listener's address is well formed
	next = http.StripPrefix("/"+s.key, next)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", pagePolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")

		key, _, hasPage := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
		host := r.Host
		if !strings.Contains(host, ":") {
			host += ":80"
		}
		switch {
		case host != "127.0.0.1:"+port && host != "localhost:"+port: // another site's name may be made to lead here
			http.Error(w, "These pages answer only at the address that designtab printed.", http.StatusForbidden)
		case isCrossOrigin(r):
			http.Error(w, "These pages cannot be reached from another site. "+
				"Paste their address into the browser.", http.StatusForbidden)
		case subtle.ConstantTimeCompare([]byte(key), []byte(s.key)) != 1:
			http.Error(w, "This address lacks the key, or has an old one. "+
				"Use the address that designtab printed when it started.", http.StatusForbidden)
		case !hasPage:
			http.Redirect(w, r, s.link(""), http.StatusSeeOther)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// isCrossOrigin reports whether a browser has sent a request for another site.
// Unlike [http.CrossOriginProtection], it lets no method through.
func isCrossOrigin(r *http.Request) bool {
	site, origin := r.Header.Get("Sec-Fetch-Site"), r.Header.Get("Origin")
	return (site != "" && site != "same-origin" && site != "none") || (origin != "" && origin != "http://"+r.Host)
}
