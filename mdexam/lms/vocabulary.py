"""The names that LTI gives to claims, scopes and media types."""

_SPEC = "https://purl.imsglobal.org/spec"

CLAIM = f"{_SPEC}/lti/claim/"
DEEP_LINKING_CLAIM = f"{_SPEC}/lti-dl/claim/"
GRADES_CLAIM = f"{_SPEC}/lti-ags/claim/endpoint"
MEMBERS_CLAIM = f"{_SPEC}/lti-nrps/claim/namesroleservice"
TOOL_CONFIGURATION = f"{_SPEC}/lti-tool-configuration"

VERSION = "1.3.0"
RESOURCE_LINK_REQUEST = "LtiResourceLinkRequest"
DEEP_LINKING_REQUEST = "LtiDeepLinkingRequest"

LINE_ITEM_SCOPE = f"{_SPEC}/lti-ags/scope/lineitem"
RESULT_SCOPE = f"{_SPEC}/lti-ags/scope/result.readonly"
SCORE_SCOPE = f"{_SPEC}/lti-ags/scope/score"
MEMBERS_SCOPE = f"{_SPEC}/lti-nrps/scope/contextmembership.readonly"
SCOPES = (LINE_ITEM_SCOPE, RESULT_SCOPE, SCORE_SCOPE, MEMBERS_SCOPE)

LINE_ITEM_TYPE = "application/vnd.ims.lis.v2.lineitem+json"
LINE_ITEMS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
MEMBERS_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
