"""The `lti1p3platform` package behind a loopback server.

The package writes and checks every message and token. This file gives it routes and storage, and
a page that frames the tool and offers LTI's platform storage.
"""

import json
from collections import defaultdict
from functools import cache
from html import escape
from urllib.parse import urlencode

from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

from tests.platforms.wire import Response, Server, posting_page

ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
_STORAGE = """<script>
const kept = new Map();
addEventListener("message", ({data, source, origin}) => {
  if (data.subject === "lti.put_data") kept.set(origin + data.key, data.value);
  const value = kept.get(origin + data.key);
  source.postMessage({...data, subject: `${data.subject}.response`, value}, origin);
});
</script>"""


class IndependentPlatform(LTI1P3PlatformConfAbstract):
    def init_platform_config(self):
        self._server = Server(self._answer)
        self._server.start()
        self.issuer = f"http://127.0.0.1:{self._server.port}"
        self.members, self.links, self.line_items = {}, {}, []
        self.scores = defaultdict(dict)  # by line item's number, then subject
        self.offers_storage = False
        self._registration = (
            Registration()
            .set_iss(self.issuer)
            .set_client_id("independent")
            .set_deployment_id("1")
            .set_platform_private_key(_key().export_to_pem(True, None).decode())
            .set_platform_public_key(_key().export_to_pem().decode())
        )

    def get_registration_by_params(self, **_):
        return self._registration

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._server.stop()

    @property
    def details(self):
        urls = {f"{name}_url": f"{self.issuer}/{name}" for name in ("auth", "token", "jwks")}
        return {"issuer": self.issuer, "client_id": "independent", "deployment_ids": ["1"], **urls}

    def trust(self, login_url, launch_url, keys):
        self._registration.set_oidc_login_url(login_url).set_tool_key_set_url(keys)
        self._registration.set_launch_url(launch_url).set_deeplink_launch_url(launch_url)

    def add_member(self, subject, role="Learner", **details):
        self.members[subject] = {"user_id": subject, "roles": [ROLE + role], **details}

    def launch_url(self, subject, *, framed=False, link="link-1", deep_linking=False):
        login = _Login(None, self)
        login.set_lti_message_hint(hint="deep" if deep_linking else link)
        url = login.initiate_login(subject)
        url += "&lti_storage_target=_parent" if self.offers_storage else ""
        return f"{self.issuer}/frame?{urlencode({'url': url})}" if framed else url

    def add_line_item(self, fields):
        url = f"{self.issuer}/lineitems/{len(self.line_items)}"
        self.line_items.append({**fields, "id": url})
        return self.line_items[-1]

    def _answer(self, sent):
        request = _Request(sent)
        grades = _Grades(request, self, f"{self.issuer}/lineitems")
        match sent.method, sent.path.split("/")[1:]:
            case "GET", ["jwks"]:
                return Response(body=self.get_jwks())
            case "GET", ["frame"]:
                frame = f'<iframe src="{escape(sent.query["url"])}" width="100%" height="700">'
                return Response(body=f"{_STORAGE}{frame}</iframe>")
            case "GET", ["auth"]:
                return _Launch(request, self).lti_launch()
            case "POST", ["token"]:
                return Response(body=self.get_access_token(sent.form))
            case "POST", ["deep-link"]:
                return self._take_links(sent.form)
            case "GET", ["lineitems"]:
                reply = grades.handle_resp(grades.handle_get_lineitems)
            case "POST", ["lineitems"]:
                reply = grades.handle_resp(grades.handle_create_lineitem)
            case "POST", ["lineitems", number, "scores"]:
                reply = grades.handle_resp(grades.handle_update_score, line_item_id=number)
            case "GET", ["members"]:
                members = _Members(request, self, f"{self.issuer}/members")
                reply = members.handle_resp(members.handle_get_members)
            case _:
                return Response(404)
        return Response(reply.code, reply.result or "")

    def _take_links(self, form):
        for item in (items := self.validate_deeplinking_resp(form)):
            column = self.add_line_item(item["lineItem"])["id"] if "lineItem" in item else None
            self.links[f"deep-{len(self.links) + 1}"] = {**item, "column": column}
        return Response(body=f"<h1>Links added: {len(items)}</h1>")


class _Request(Request):
    def build_metadata(self, sent):
        numbers = {name: int(sent.query[name]) for name in ("page", "limit") if name in sent.query}
        is_json = "json" in sent.headers.get("Content-Type", "")
        return {
            "method": sent.method,
            "get_data": sent.query | numbers,
            "form_data": sent.form,
            "headers": sent.headers,
            "json": json.loads(sent.body) if is_json else None,
        }


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def prepare_launch(self, asked):
        lms, hint = self._platform_config, asked["lti_message_hint"]
        member, link = lms.members[asked["login_hint"]], lms.links.get(hint, {})
        self.set_user_data(member["user_id"], member["roles"], member["name"], member.get("email"))
        self.set_launch_context_claim("7", context_title="Machine Design", context_label="ME301")
        self.set_ags(f"{lms.issuer}/lineitems", link.get("column"))
        self.set_nrps(f"{lms.issuer}/members")
        if hint == "deep":
            self.set_dl(f"{lms.issuer}/deep-link")
        else:
            self.set_resource_link_claim(hint, title=link.get("title"))
            self.set_custom_parameters_claim(link.get("custom", {}))

    def render_launch_form(self, launch_data):
        return posting_page(launch_data.pop("launch_url"), launch_data)


class _Grades(AssignmentsGradesService):
    find_lineitem = update_lineitem = delete_lineitem = get_results = None  # not routed

    def find_lineitems(self, **_):
        return {"content": self.platform_config.line_items, "has_next": False}

    def create_lineitem(self, creation_data):
        return self.platform_config.add_line_item(creation_data)

    def update_score(self, line_item_id, score):
        self.platform_config.scores[int(line_item_id)][score["userId"]] = score
        return UpdateScoreStatus.SUCCESS


class _Members(NamesRoleProvisioningService):
    def get_context_by_id(self):
        return Context("7", "ME301", "Machine Design")

    def get_member_data_page(self, page=1, **_):
        rows = list(self.platform_config.members.values())
        return {"content": rows[2 * page - 2 : 2 * page], "has_next": 2 * page < len(rows)}


@cache
def _key():
    return JWK.generate(kty="RSA", size=2048)
