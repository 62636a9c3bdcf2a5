# The structure of a message, after sections 9.1 and 9.2.3 of ICH's guide. A row is named for an element,
# or for `parent/element` where the name has several meanings. `children` are in their order: `*` may be
# repeated, and `!` is required. What has a validation rule of its own is left to that rule.
# `fixed` attributes have that value, and must be written where the name ends in `!`.
PORP_IN000001UV:
  children: [id!, creationTime!, interactionId!, processingCode!, processingModeCode!, acceptAckCode!, receiver*!, sender!, controlActProcess!]
  fixed: { ITSVersion!: XML_1.0 }
receiver: { children: [device!], fixed: { typeCode: RCV } }
sender: { children: [device!], fixed: { typeCode: SND } }
device: { children: [id!], fixed: { classCode!: DEV, determinerCode!: INSTANCE } }
controlActProcess: { children: [subject*!], fixed: { classCode!: ACTN, moodCode!: EVN } }
controlActProcess/subject: { children: [submissionUnit*!], fixed: { typeCode!: SUBJ } }
submissionUnit: { children: [id, code, title, statusCode, component*, componentOf1*, componentOf2*] }
submissionUnit/component: { children: [priorityNumber*, contextOfUse!], fixed: { typeCode: COMP } }
contextOfUse:
  children: [id, code, statusCode, primaryInformationRecipient*, replacementOf*, derivedFrom, subjectOf*, referencedBy*]
  fixed: { classCode: DOC, moodCode: EVN }
replacementOf: { children: [relatedContextOfUse!], fixed: { typeCode: RPLC } }
relatedContextOfUse: { children: [id], fixed: { classCode: DOC, moodCode: EVN } }
derivedFrom: { children: [documentReference!] }
documentReference: { children: [id], fixed: { classCode: DOC, moodCode: EVN } }
contextOfUse/referencedBy: { children: [keyword!], fixed: { typeCode: REFR } }
keyword: { children: [code] }
componentOf1: { children: [sequenceNumber*, submission!] }
submission: { children: [id, code, callBackContact*, subject1*, subject2*, subject3*, subject4*, subject5*, componentOf*!] }
submission/componentOf: { children: [application!] }
application:
  children: [id, code, holder*, informationRecipient*, subject*, reference*, component*, referencedBy*]
  fixed: { classCode: ACT, moodCode: EVN }
application/component: { children: [document!] }
document: { children: [id, title, text, referencedBy*], fixed: { classCode: DOC, moodCode: EVN } }
application/referencedBy: { children: [keywordDefinition!] }
keywordDefinition: { children: [code, statusCode!, value] }
